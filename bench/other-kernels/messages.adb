--  Variant records that pass through a priority queue, and the state machine that handles them.

with Ada.Text_IO;
with Interfaces; use Interfaces;

procedure Messages is
   Seed  : Unsigned_32 := 47514 with Volatile;
   State : Unsigned_32 := Seed;
   Sum   : Unsigned_32 := 0;

   function Random return Natural is
   begin
      State := State * 1_664_525 + 1_013_904_223;
      return Natural (Shift_Right (State, 12));
   end Random;

   type Kind is (Tick, Button, Sample, Command);
   type Reading is delta 2.0**(-8) range -1000.0 .. 1000.0;
   type Message (Of_Kind : Kind := Tick) is record
      Urgency : Natural range 0 .. 15 := 0;
      case Of_Kind is
         when Tick =>
            null;
         when Button =>
            Pressed : Boolean;
         when Sample =>
            Channel : Natural range 0 .. 3;
            Value   : Reading;
         when Command =>
            Name : String (1 .. 4);
      end case;
   end record;
   type Mode is (Asleep, Awake, Logging);

   Heap    : array (1 .. 32) of Message;
   Length  : Natural range 0 .. Heap'Last := 0;
   Current : Mode := Asleep;
   Means   : array (0 .. 3) of Reading := (others => 0.0);

   procedure Post (Item : Message) is
      Hole : Positive := Length + 1;
   begin
      Length := Length + 1;
      while Hole > 1 and then Heap (Hole / 2).Urgency < Item.Urgency loop
         Heap (Hole) := Heap (Hole / 2);
         Hole := Hole / 2;
      end loop;
      Heap (Hole) := Item;
   end Post;

   function Take return Message is
      Result : constant Message := Heap (1);
      Moved  : constant Message := Heap (Length);
      Hole   : Positive := 1;
      Child  : Positive;
   begin
      Length := Length - 1;
      while 2 * Hole <= Length loop
         Child := 2 * Hole;
         if Child < Length and then Heap (Child + 1).Urgency > Heap (Child).Urgency then
            Child := Child + 1;
         end if;
         exit when Heap (Child).Urgency <= Moved.Urgency;
         Heap (Hole) := Heap (Child);
         Hole := Child;
      end loop;
      Heap (Hole) := Moved;
      return Result;
   end Take;

   procedure Handle (Item : Message) is
   begin
      case Item.Of_Kind is
         when Tick =>
            Sum := Sum * 3 + Mode'Pos (Current);
         when Button =>
            Current := (if Item.Pressed then Awake else Current);
         when Sample =>
            if Current = Logging then
               Means (Item.Channel) := Reading'Max (Means (Item.Channel) - 1.5, Item.Value);
            end if;
         when Command =>
            if Item.Name = "logs" and Current = Awake then
               Current := Logging;
            elsif Item.Name = "stop" then
               Current := Asleep;
            end if;
      end case;
   end Handle;
begin
   for Round in 1 .. 100 loop
      while Length < 20 + Round mod 12 loop
         case Kind'Val (Random mod 4) is
            when Tick =>
               Post ((Tick, 1));
            when Button =>
               Post ((Button, Random mod 16, Random mod 2 = 0));
            when Sample =>
               Post ((Sample, 5, Round mod 4, Reading (Random mod 900)));
            when Command =>
               Post ((Command, Random mod 16, (if Random mod 5 = 0 then "stop" else "logs")));
         end case;
      end loop;
      while Length > 3 loop
         Handle (Take);
      end loop;
      Sum := Sum + Unsigned_32'Mod (Integer (Means (Round mod 4)));
   end loop;
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));
end Messages;
