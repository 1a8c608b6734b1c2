--  RM D.10

private with System.Contexts;

package Ada.Synchronous_Task_Control is
   pragma Preelaborate;

   type Suspension_Object is limited private;

   procedure Set_True (S : in out Suspension_Object);
   procedure Set_False (S : in out Suspension_Object);
   function Current_State (S : Suspension_Object) return Boolean;
   procedure Suspend_Until_True (S : in out Suspension_Object);

private

   type Suspension_Object is limited record
      Waiting : System.Contexts.Context_Access;
      State   : Boolean := False with Atomic;
   end record;

end Ada.Synchronous_Task_Control;
