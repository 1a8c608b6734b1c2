--  'Valid_Scalars and Suppress_Initialization, for data that comes from outside the program.

with Interfaces; use Interfaces;

procedure Raw_Memory is
   type Mode is (Idle, Busy) with Size => 8;
   type Level is range 1 .. 9 with Size => 8;
   type Levels is array (1 .. 2) of Level;

   type Request (Kind : Mode := Idle) is record
      case Kind is
         when Idle => null;
         when Busy => Load : Levels;
      end case;
   end record;

   for Request use record
      Kind at 0 range 0 .. 7;
      Load at 1 range 0 .. 15;
   end record;

   type Bytes is array (1 .. 3) of Unsigned_8;

   function Is_Valid (Data : Bytes) return Boolean is
      Item : Request with Import, Address => Data'Address;
   begin
      return Item'Valid_Scalars;
   end Is_Valid;

   type Counter is record
      Boots : Integer := 0;
   end record;

   type Counters is array (1 .. 1) of Counter;

   Backup : Integer := 41 with Volatile;
   First  : Counter with Volatile, Address => Backup'Address;
   pragma Suppress_Initialization (First);
   Second : Counters with Volatile, Suppress_Initialization, Address => Backup'Address;
   Third  : Counters with Suppress_Initialization;

   type Kept is record
      Boots : Integer := 0;
   end record with Suppress_Initialization;

   type Log is record
      Old   : Kept;
      Fresh : Integer := 7;
   end record;

   Saved  : array (1 .. 2) of Integer := (5, 6) with Volatile;
   Fourth : Kept with Volatile, Address => Backup'Address;
   Fifth  : Log with Volatile, Address => Saved'Address;
begin
   pragma Assert (Fourth.Boots = 41 and Fifth.Old.Boots = 5 and Fifth.Fresh = 7);
   pragma Assert (Is_Valid ((0, 0, 77)) and Is_Valid ((1, 1, 9)));
   pragma Assert (not Is_Valid ((1, 1, 10)) and not Is_Valid ((1, 0, 1)) and not Is_Valid ((2, 1, 1)));
   pragma Assert (First.Boots = 41 and Second (1).Boots = 41);
   Third := Second;
   pragma Assert (Third (1).Boots = 41);
end Raw_Memory;
