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

   Small : Buffered;
   Large : Wide;
begin
   Device'Class (Small).Send (10);
   Buffered'Class (Large).Send (20);
   Put_Line (Small'Constrained'Img);
end Defaulted_Tagged;
