--  What is legal in a generic specification may be illegal with some actuals.
package Rechecked is
   type Device is tagged null record;
   procedure Reset (D : Device) is null;

   generic
      type Base is tagged private;
   package Resetting is
      type Mixed is new Base with null record;
      not overriding procedure Reset (M : Mixed) is null;
   end Resetting;

   generic
      type First is private;
      type Second is private;
   package Ports is
      type Port is tagged null record;
      procedure Send (P : Port; Item : First) is null;
      procedure Send (P : Port; Item : Second) is null;
   end Ports;

   type Frame (Is_Long : Boolean) is record
      case Is_Long is
         when True => Extension : Integer;
         when False => null;
      end case;
   end record;
   type Any_Frame (Long : Boolean := True) is new Frame (Long);

   generic
      type Some_Frame is new Frame;
      Current : in out Some_Frame;
   package Fields is
      Extension : Integer renames Current.Extension;
   end Fields;

   Changing : Any_Frame;

   package A is new Resetting (Device);  --  ERROR: E08110
   package B is new Ports (Integer, Boolean);
   package C is new Ports (Integer, Natural);  --  ERROR: E08101
   package D is new Fields (Any_Frame, Changing);  --  ERROR: E08305
end Rechecked;
