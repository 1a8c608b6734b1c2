with System; use type System.Address;

package body Ada.Containers.Tampering is
   pragma Suppress (All_Checks);

   procedure Check_Cursors (Head : Header_Access) is
   begin
      if Head.Busy > 0 and then Head.Owner = Head.all'Address then
         raise Program_Error with "attempt to tamper with cursors";
      end if;
   end Check_Cursors;

   procedure Check_Elements (Head : Header_Access) is
   begin
      if Head.Locked > 0 and then Head.Owner = Head.all'Address then
         raise Program_Error with "attempt to tamper with elements";
      end if;
   end Check_Elements;

   procedure Hold (Head : Header_Access; Locks : Natural) is
   begin
      if Head.Owner /= Head.all'Address then
         Head.Owner := Head.all'Address;
         Head.Busy := 0;
         Head.Locked := 0;
      end if;
      Head.Busy := Head.Busy + 1;
      Head.Locked := Head.Locked + Locks;
   end Hold;

   procedure Release (Head : Header_Access; Locks : Natural) is
   begin
      if Head.Busy > 0 then
         Head.Busy := Head.Busy - 1;
         Head.Locked := Head.Locked - Locks;
      end if;
   end Release;

   function Busy (Head : Header_Access) return Guard is
   begin
      Hold (Head, Locks => 0);
      return (Ada.Finalization.Controlled with Head, Locks => 0);
   end Busy;

   function Locking (Head : Header_Access) return Guard is
   begin
      Hold (Head, Locks => 1);
      return (Ada.Finalization.Controlled with Head, Locks => 1);
   end Locking;

   overriding procedure Adjust (Object : in out Guard) is
   begin
      if Object.Head /= null then
         Hold (Object.Head, Object.Locks);
      end if;
   end Adjust;

   overriding procedure Finalize (Object : in out Guard) is
   begin
      if Object.Head /= null then
         Release (Object.Head, Object.Locks);
      end if;
      Object.Head := null;
   end Finalize;
end Ada.Containers.Tampering;
