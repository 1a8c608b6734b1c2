--  The checks against tampering with cursors and with elements (RM A.18.2(90-97)).

with Ada.Containers.Tables; use Ada.Containers.Tables;
private with Ada.Finalization;

package Ada.Containers.Tampering is
   pragma Pure;

   procedure Check_Cursors (Head : Header_Access) with Inline;
   procedure Check_Elements (Head : Header_Access) with Inline;

   --  What a guard does when it is made and when it goes. Locks is 1 to prohibit tampering with elements, or else 0.
   procedure Hold (Head : Header_Access; Locks : Natural);
   procedure Release (Head : Header_Access; Locks : Natural);

   --  While a guard exists, tampering with cursors is prohibited; with one from Locking, with elements too.
   type Guard is private;

   function Busy (Head : Header_Access) return Guard;
   function Locking (Head : Header_Access) return Guard;

private
   type Guard is new Ada.Finalization.Controlled with record
      Head  : Header_Access;
      Locks : Natural := 0;
   end record;

   overriding procedure Adjust (Object : in out Guard);
   overriding procedure Finalize (Object : in out Guard);
end Ada.Containers.Tampering;
