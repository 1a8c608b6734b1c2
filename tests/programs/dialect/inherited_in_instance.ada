--  A type of an instance inherits operations with access parameters, and signed atomic operations keep their sign.

package Jobs is
   type Job is abstract tagged limited null record;
   function Cost (Item : access Job) return Integer is (-7);
end Jobs;

with Jobs;

generic
   type Label;  --  Being incomplete, it may stand for an indefinite subtype
package Wrappers is
   type Wrapper is new Jobs.Job with null record;
   type Wrapper_Access is access all Wrapper'Class;
end Wrappers;

with Ada.Text_IO;
with Interfaces; use Interfaces;
with System;
with Wrappers;

procedure Inherited_In_Instance is
   package Instance is new Wrappers (String);

   function Exchange (Location : System.Address; Value : Integer_8; Order : Integer) return Integer_8
     with Import, Convention => Intrinsic, External_Name => "__atomic_exchange_1";

   Item : constant Instance.Wrapper_Access := new Instance.Wrapper;
   Cell : aliased Integer_8 := Integer_8 (Instance.Cost (Item));
begin
   Ada.Text_IO.Put_Line (Integer_8'Image (Exchange (Cell'Address, 1, 5)));
end Inherited_In_Instance;
