--  A temporary lasts until the end of its master, also if only one branch of an expression makes it.
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;

procedure Conditional_Temporaries is
   type Guard (Name : Character) is new Ada.Finalization.Limited_Controlled with record
      Value : aliased Integer := 1;
   end record;

   overriding procedure Finalize (Object : in out Guard) is
   begin
      Put ("-" & Object.Name);
      Object.Value := 0;
   end Finalize;

   function Make (Name : Character) return Guard is
   begin
      Put ("+" & Name);
      return (Ada.Finalization.Limited_Controlled with Name => Name, Value => 1);
   end Make;

   function Holds (Name : Character; Answer : Boolean) return Boolean is
   begin
      Put ("?" & Name);
      return Answer;
   end Holds;

   function Fails return Integer is (raise Constraint_Error);

   procedure Show (Value : Integer) is
   begin
      Put (Integer'Image (Value));
   end Show;

   procedure Show_Designated (Object : access Guard) is
   begin
      Show (if Object = null then -1 else Object.Value);
   end Show_Designated;

   procedure Show_Both (Left, Right : access String) is
   begin
      Put (Left.all & Right.all);
   end Show_Both;

   function Text (Letter : Character; Length : Natural) return String is (1 .. Length => Letter);
begin
   for Choice in 1 .. 3 loop
      Show (if Choice = 1 then Make ('a').Value elsif Make ('b').Value < Choice - 1 then Make ('c').Value else 7);
      Put (" ");
      Show (case Make ('s').Value * Choice is when 1 => Make ('d').Value, when 2 => 8, when others => Make ('e').Value);
      Put (" ");
      Show_Designated (if Choice = 2 then new Guard ('f') else null);
      Put (" ");
      Put (if Choice = 3 then Text (Make ('g').Name, Choice) else "none");
      Put (" ");
      Show_Both ((if Choice > 0 then new String'(Text ('x', Choice)) else null), new String'(Text ('y', Choice)));
      New_Line;
   end loop;

   for Answer in Boolean loop
      if (Holds (Make ('a').Name, Answer) or else Holds (Make ('b').Name, True)) and then Holds ('c', Answer) then
         Put (" yes");
      end if;
      Put (" ");
      Show (Boolean'Pos (Integer'(Boolean'Pos (Answer)) in Make ('d').Value | Make ('e').Value));
      New_Line;
   end loop;

   for Is_Inside in Boolean loop
      begin
         Show (Integer'(if Is_Inside then Make ('a').Value + Fails else Make ('b').Value) + Fails);
      exception
         when Constraint_Error =>
            Put_Line (" handled");
      end;
   end loop;
end Conditional_Temporaries;
