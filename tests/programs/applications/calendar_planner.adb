--  Date arithmetic on private types, with derived types and overloaded operators.
with Ada.Text_IO; use Ada.Text_IO;

procedure Calendar_Planner is
   package Dates is
      type Month is (Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec);
      type Weekday is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
      type Date is private;
      function Make (Year : Positive; Of_Month : Month := Jan; Day : Positive := 1) return Date;
      function "+" (Left : Date; Days : Integer) return Date;
      function "-" (Left, Right : Date) return Integer;
      function Day_Of (Item : Date) return Weekday;
      procedure Split (Item : Date; Year : out Positive; Of_Month : out Month; Day : out Positive);
      procedure Advance (Item : in out Date; To : Weekday);
   private
      type Date is new Natural;
   end Dates;

   package body Dates is
      function Length (Year : Positive; Of_Month : Month) return Positive is
        (case Of_Month is
            when Feb => (if Year mod 4 = 0 and (Year mod 100 /= 0 or Year mod 400 = 0) then 29 else 28),
            when Apr | Jun | Sep | Nov => 30,
            when others => 31);

      function Make (Year : Positive; Of_Month : Month := Jan; Day : Positive := 1) return Date is
         subtype Valid_Day is Positive range 1 .. Length (Year, Of_Month);
         Past  : constant Natural := Year - 1;
         Total : Natural := Past * 365 + Past / 4 - Past / 100 + Past / 400 + Valid_Day'(Day) - 1;
      begin
         for Each in Jan .. Of_Month loop
            Total := Total + (if Each < Of_Month then Length (Year, Each) else 0);
         end loop;
         return Date (Total);
      end Make;

      function "+" (Left : Date; Days : Integer) return Date is (Date (Integer (Left) + Days));
      function "-" (Left, Right : Date) return Integer is (Integer (Left) - Integer (Right));
      function Day_Of (Item : Date) return Weekday is (Weekday'Val (Natural (Item) mod 7));

      procedure Split (Item : Date; Year : out Positive; Of_Month : out Month; Day : out Positive) is
      begin
         Year := Natural (Item) / 366 + 1;
         while Make (Year + 1) <= Item loop
            Year := Year + 1;
         end loop;
         Of_Month := Dec;
         while Make (Year, Of_Month) > Item loop
            Of_Month := Month'Pred (Of_Month);
         end loop;
         Day := Integer'(Item - Make (Year, Of_Month)) + 1;
      end Split;

      procedure Advance (Item : in out Date; To : Weekday) is
      begin
         Item := Item + Standard."-" (Integer'(Weekday'Pos (To)), Weekday'Pos (Day_Of (Item))) mod 7;
      end Advance;
   end Dates;
   use Dates;

   type Deadline is new Date;

   function Image (Item : Deadline) return String is
      Year, Day : Positive;
      Of_Month  : Month;
   begin
      Split (Item, Day => Day, Year => Year, Of_Month => Of_Month);
      return Weekday'Image (Day_Of (Item)) & Integer'Image (Day) & ' ' & Month'Image (Of_Month) & Integer'Image (Year);
   end Image;

   Due : Deadline := Make (2024, Feb, 27);
begin
   for Sprint in 1 .. 4 loop
      Advance (Due, To => Fri);
      Put_Line (Image (Due));
      Due := Due + 100;
   end loop;
   Advance (Date (Due), Sun);
   Put_Line (Image (Due) & Integer'Image (Due - Make (2000)));
   Due := Make (2100, Feb, 29);
exception
   when Constraint_Error =>
      Put_Line ("no such day");
end Calendar_Planner;
