--  A table-driven state machine, with actions as access-to-subprogram values and states grouped by predicates.
with Ada.Text_IO; use Ada.Text_IO;

procedure Traffic_Lights is
   type State is (Off, Red, Red_Amber, Green, Amber, Flashing);
   subtype Stopping is State with Static_Predicate => Stopping in Red | Red_Amber | Amber;
   subtype Faulty is State with Static_Predicate => Faulty in Off | Flashing;
   type Event is (Timer, Button, Fault);
   type Action is not null access procedure (From, To : State);

   Waited : Natural := 0;

   procedure Quiet (From, To : State) is null;

   procedure Announce (From, To : State) is
   begin
      Put_Line (State'Image (From) & " -> " & State'Image (To));
   end Announce;

   type Transition is record
      Target : State := Flashing;
      Effect : Action := Announce'Access;
   end record;

   Table : constant array (State, Event) of Transition :=
     (Off       => (Timer => (Red, others => <>), others => (Off, Quiet'Access)),
      Red       => (Timer => (Red_Amber, Quiet'Access), Button => (Red, Quiet'Access), Fault => <>),
      Red_Amber => (Timer | Button => (Target => Green, Effect => <>), Fault => <>),
      Green     => (Timer => (Green, Quiet'Access), Button => (Amber, Announce'Access), Fault => <>),
      Amber     => (Timer .. Button => (Red, Announce'Access), others => <>),
      Flashing  => (others => (Off, Announce'Access)));

   Current : State := Off;
begin
   for Key of String'("tbtttbttftbt") loop
      declare
         Input : constant Event := (case Key is when 't' => Timer, when 'b' => Button, when others => Fault);
         Step  : Transition renames Table (Current, Input);
      begin
         Step.Effect (Current, Step.Target);
         Current := Step.Target;
      end;
      case Current is
         when Stopping => Waited := Waited + 1;
         when Faulty   => Waited := Waited + 100;
         when Green    => null;
      end case;
   end loop;
   for Each in reverse Stopping loop
      Put (State'Image (Each) & ' ');
   end loop;
   Put_Line (Integer'Image (Waited) & Integer'Image (State'Width) & ' ' & State'Image (Faulty'Last_Valid));
end Traffic_Lights;
