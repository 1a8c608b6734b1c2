--  A limited tagged type may have defaults for its discriminants (RM 3.7(9.1)). Its operations override, and are
--  overridden by, those of types that have none.

with Ada.Text_IO; use Ada.Text_IO;

procedure Defaulted_Tagged is
   package Devices is
      type Device is limited interface;
      procedure Send (Item : in out Device; Value : Integer) is abstract;

      type Buffered (Size : Positive := 2) is limited new Device with null record;
      overriding procedure Send (Item : in out Buffered; Value : Integer);

      type Wide is new Buffered (8) with null record;
      overriding procedure Send (Item : in out Wide; Value : Integer);
   end Devices;

   package body Devices is
      overriding procedure Send (Item : in out Buffered; Value : Integer) is
      begin
         Put_Line ("buffered" & Item.Size'Img & Value'Img & ' ' & Item'Constrained'Img);
      end Send;

      overriding procedure Send (Item : in out Wide; Value : Integer) is
      begin
         Put_Line ("wide" & Item.Size'Img & Value'Img);
      end Send;
   end Devices;
   use Devices;

   --  The largest would take 2 GiB, but a limited object keeps the size that it starts with.
   type Text (Length : Natural := 3) is limited record
      Data : String (1 .. Length) := (others => '*');
   end record;

   function Longer return Text is (Length => 5, Data => <>);

   Short : Text;
   Long  : Text := Longer;
   Given : Text := (2, "ab");
   Small : Buffered;
   Large : Wide;
begin
   Device'Class (Small).Send (10);
   Buffered'Class (Large).Send (20);
   Put_Line (Small'Constrained'Img);
   Put_Line (Short.Data & Given.Data & Long.Data & Integer'Image (Short'Size));
end Defaulted_Tagged;
