--  An anonymous access-to-subprogram type that is part of something with C's convention holds a plain code address.

with Ada.Text_IO;  use Ada.Text_IO;
with Interfaces.C; use Interfaces.C;

procedure Anonymous_Callbacks is
   type Callback is access function (Value : int) return int with Convention => C;

   type Operations is record
      Scale : access function (Value : int) return int;
   end record
     with Convention => C;

   type Named_Operations is record
      Scale : Callback;
   end record
     with Convention => C;

   function Twice (Value : int) return int with Convention => C;
   function Twice (Value : int) return int is (2 * Value);

   --  These stand for C, which takes every pointer to a function alike.
   function C_Side (Table : Named_Operations; Other : Callback) return int
     with Export, Convention => C, External_Name => "apply_both";
   function C_Side (Table : Named_Operations; Other : Callback) return int is (Table.Scale (Other (3)));

   function Apply_Both (Table : Operations; Other : access function (Value : int) return int) return int
     with Import, Convention => C, External_Name => "apply_both";

   function Apply (Action : access function (Value : int) return int) return int with Convention => C;
   function Apply (Action : access function (Value : int) return int) return int is (Action (7));

   Table : Operations;
begin
   Put_Line (Boolean'Image (Table.Scale = null));
   Table.Scale := Twice'Access;
   Put_Line (int'Image (Apply_Both (Table, Twice'Access)) & int'Image (Table.Scale (5)));
   Put_Line (int'Image (Apply (Table.Scale)));
end Anonymous_Callbacks;
