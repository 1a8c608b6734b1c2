--  Draws a hierarchy of shapes through class-wide contracts, mix-in generics and redispatching.
pragma Assertion_Policy (Check);

with Ada.Assertions;
with Ada.Text_IO; use Ada.Text_IO;

procedure Shape_Renderer is
   package Shapes is
      type Shape is abstract tagged record
         X, Y : Integer := 0;
      end record;
      function Covers (Self : Shape; X, Y : Integer) return Boolean is abstract;
      function Ink (Self : Shape) return Character is ('#');
      function Size (Self : Shape) return Natural is abstract;
      procedure Grow (Self : in out Shape; By : Integer) is abstract
        with Pre'Class => By > 0, Post'Class => Self.Size > 0;

      type Disc is new Shape with record
         Radius : Natural;
      end record;
      overriding function Covers (Self : Disc; X, Y : Integer) return Boolean is
        ((X - Self.X)**2 + (2 * (Y - Self.Y))**2 <= Self.Radius**2);
      overriding function Size (Self : Disc) return Natural is (Self.Radius);
      overriding procedure Grow (Self : in out Disc; By : Integer);

      type Bar is new Shape with record
         Width : Natural;
      end record;
      overriding function Covers (Self : Bar; X, Y : Integer) return Boolean is
        (Y = Self.Y and X in Self.X .. Self.X + Self.Width - 1);
      overriding function Size (Self : Bar) return Natural is (Self.Width);
      overriding procedure Grow (Self : in out Bar; By : Integer);
   end Shapes;

   package body Shapes is
      overriding procedure Grow (Self : in out Disc; By : Integer) is
      begin
         Self.Radius := Self.Radius + By;
      end Grow;

      overriding procedure Grow (Self : in out Bar; By : Integer) is
      begin
         Self.Width := Self.Width * (By - 1);
      end Grow;
   end Shapes;
   use Shapes;

   generic
      type Plain is new Shape with private;
      Mark : Character;
   package Dotted is
      type Item is new Plain with null record;
      overriding function Ink (Self : Item) return Character is (Mark);
      overriding function Covers (Self : Item; X, Y : Integer) return Boolean is
        ((X + Y) mod 2 = 0 and then Plain (Self).Covers (X, Y));
   end Dotted;

   package Dotted_Discs is new Dotted (Disc, 'o');
   package Dotted_Bars is new Dotted (Bar, '-');

   Scene : constant array (Positive range <>) of access Shape'Class :=
     (new Disc'(5, 2, 2), new Dotted_Discs.Item'(Disc'(16, 2, 3) with null record), new Dotted_Bars.Item'(0, 4, 11));

   procedure Try (Item : in out Shape'Class; By : Integer) is
   begin
      Item.Grow (By);
   exception
      when Ada.Assertions.Assertion_Error =>
         Put_Line ("cannot grow by" & Integer'Image (By));
   end Try;

   Spare : Bar := (Width => 3, others => <>);
begin
   for Each of Scene loop
      Try (Each.all, 2);
   end loop;
   Try (Scene (1).all, 0);
   Try (Spare, 1);
   for Y in 0 .. 4 loop
      declare
         Row : String (1 .. 22) := (others => '.');
      begin
         for Each of Scene loop
            for X in Row'Range loop
               Row (X) := (if Each.Covers (X, Y) then Each.Ink else Row (X));
            end loop;
         end loop;
         Put_Line (Row);
      end;
   end loop;
end Shape_Renderer;
