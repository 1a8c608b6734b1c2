--  A discrete-event simulation: jobs in a generic heap, with discriminants that are inherited and renamed.
with Ada.Text_IO; use Ada.Text_IO;

procedure Job_Scheduler is
   generic
      type Element is private;
      with function Before (Left, Right : Element) return Boolean;
   package Heaps is
      type Heap (Capacity : Positive) is tagged private;
      function Is_Empty (Self : Heap) return Boolean;
      procedure Add (Self : in out Heap; Item : Element);
      function Take (Self : in out Heap) return Element;
   private
      type Elements is array (Positive range <>) of Element;
      type Heap (Capacity : Positive) is tagged record
         Items : Elements (1 .. Capacity);
         Count : Natural := 0;
      end record;
   end Heaps;

   package body Heaps is
      function Is_Empty (Self : Heap) return Boolean is (Self.Count = 0);

      procedure Add (Self : in out Heap; Item : Element) is
         Hole : Positive := Self.Count + 1;
      begin
         while Hole > 1 and then Before (Item, Self.Items (Hole / 2)) loop
            Self.Items (Hole) := Self.Items (Hole / 2);
            Hole := Hole / 2;
         end loop;
         Self.Items (Hole) := Item;
         Self.Count := Self.Count + 1;
      end Add;

      function Take (Self : in out Heap) return Element is
         Moved : constant Element := Self.Items (Self.Count);
         Hole  : Positive := 1;
         Child : Positive;
      begin
         return First : constant Element := Self.Items (1) do
            Self.Count := Self.Count - 1;
            while 2 * Hole <= Self.Count loop
               Child := 2 * Hole;
               if Child < Self.Count and then Before (Self.Items (Child + 1), Self.Items (Child)) then
                  Child := Child + 1;
               end if;
               exit when not Before (Self.Items (Child), Moved);
               Self.Items (Hole) := Self.Items (Child);
               Hole := Child;
            end loop;
            Self.Items (Hole) := Moved;
         end return;
      end Take;
   end Heaps;

   subtype Name_Length is Natural range 0 .. 8;
   type Job (Length : Name_Length := 0) is record
      Name        : String (1 .. Length);
      Due, Period : Duration;
   end record;
   function Earlier (Left, Right : Job) return Boolean is
     (if Left.Due = Right.Due then Left.Name < Right.Name else Left.Due < Right.Due);
   function Every (Period : Duration; Name : String) return Job is (Name'Length, Name, Period, Period);

   package Job_Heaps is new Heaps (Job, Earlier);

   package Agendas is
      type Agenda (Slots, Lines : Positive) is new Job_Heaps.Heap (Slots) with record
         Trace : String (1 .. Lines) := (others => '-');
         Added : Natural := 0;
      end record;
      overriding procedure Add (Self : in out Agenda; Item : Job);
   end Agendas;

   package body Agendas is
      overriding procedure Add (Self : in out Agenda; Item : Job) is
      begin
         Job_Heaps.Heap (Self).Add (Item);
         Self.Trace (Self.Added mod Self.Lines + 1) := Item.Name (1);
         Self.Added := Self.Added + 1;
      end Add;
   end Agendas;

   procedure Simulate (Queue : in out Job_Heaps.Heap'Class; Stop : Duration) is
      Next : Job;
   begin
      while not Queue.Is_Empty loop
         Next := Queue.Take;
         Put_Line (Duration'Image (Next.Due) & ' ' & Next.Name);
         Next.Due := Next.Due + Next.Period;
         if Next.Due <= Stop then
            Queue.Add (Next);
         end if;
      end loop;
   end Simulate;

   Plan : Agendas.Agenda (Slots => 3, Lines => 12);
begin
   Plan.Add (Every (0.025, "adc"));
   Plan.Add (Every (Duration'(0.1) / 3, "watchdog"));
   Plan.Add (Every (Duration (0.025 * Duration'(2.0)), "log"));
   Simulate (Plan, Stop => 0.1);
   Put_Line (Plan.Trace);
   Plan.Add (Every (1.0, "telemetry"));
exception
   when Constraint_Error =>
      Put_Line ("name too long");
end Job_Scheduler;
