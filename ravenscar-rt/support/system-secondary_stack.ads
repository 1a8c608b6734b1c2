--  Each task's stack for what is sized at run time: function results and local objects.

with System.Machine; use System.Machine;

package System.Secondary_Stack is
   pragma Preelaborate;

   function Mark return Word with Export, External_Name => "__ada_ss_mark", Inline;
   procedure Release (To : Word) with Export, External_Name => "__ada_ss_release", Inline;
   function Allocate (Size : Word) return Word with Export, External_Name => "__ada_ss_allocate";

end System.Secondary_Stack;
