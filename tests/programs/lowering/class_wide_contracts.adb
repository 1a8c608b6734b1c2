--  Inherited contracts follow the controlling tag, and invariants are checked through views and inherited operations.
pragma Assertion_Policy (Check);

with Ada.Assertions; use Ada.Assertions;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Class_Wide_Contracts is
   package Gauges is
      type Gauge is tagged record
         Level : Integer := 0;
      end record;
      function Limit (Self : Gauge) return Integer is (10);
      procedure Set (Self : in out Gauge; Level : Integer)
        with Pre'Class => Level <= 2 * Self.Limit, Post'Class => Self.Level <= Self.Limit + Self'Old.Level;
   end Gauges;

   package body Gauges is
      procedure Set (Self : in out Gauge; Level : Integer) is
      begin
         Self.Level := Level;
      end Set;
   end Gauges;

   package Small_Gauges is
      type Small is new Gauges.Gauge with private with Type_Invariant => Small.Level /= 1;
      overriding function Limit (Self : Small) return Integer;
   private
      type Small is new Gauges.Gauge with null record;
      overriding function Limit (Self : Small) return Integer is (3);
   end Small_Gauges;

   Item : Small_Gauges.Small;

   procedure Try (Level : Integer; Form : Character) is
   begin
      Item.Level := 0;
      case Form is
         when 'd'    => Gauges.Gauge'Class (Item).Set (Level);
         when 's'    => Item.Set (Level);
         when others => Gauges.Gauge (Item).Set (Level);
      end case;
      Put (" ok");
   exception
      when Assertion_Error =>
         Put (if Item.Level = 0 then " before" else " after");
   end Try;
begin
   for Form of String'("dsv") loop
      Put (Form);
      Try (1, Form);
      Try (2, Form);
      Try (5, Form);
      Try (7, Form);
      New_Line;
   end loop;
end Class_Wide_Contracts;
