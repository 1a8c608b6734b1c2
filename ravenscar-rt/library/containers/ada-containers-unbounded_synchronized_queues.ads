--  RM A.18.28.

with Ada.Containers.Doubly_Linked_Lists;
with Ada.Containers.Synchronized_Queue_Interfaces;
with System;

generic
   with package Queue_Interfaces is new Synchronized_Queue_Interfaces (<>);
   Default_Ceiling : System.Any_Priority := System.Priority'Last;
package Ada.Containers.Unbounded_Synchronized_Queues is
   pragma Preelaborate;

   function Never_Equal (Left, Right : Queue_Interfaces.Element_Type) return Boolean is (False);
   package Implementation is new Doubly_Linked_Lists (Queue_Interfaces.Element_Type, Never_Equal);

   protected type Queue (Ceiling : System.Any_Priority := Default_Ceiling)
     with Priority => Ceiling
   is new Queue_Interfaces.Queue with
      overriding entry Enqueue (New_Item : Queue_Interfaces.Element_Type);
      overriding entry Dequeue (Element : out Queue_Interfaces.Element_Type);
      overriding function Current_Use return Count_Type;
      overriding function Peak_Use return Count_Type;
   private
      Items : Implementation.List;
      Peak  : Count_Type := 0;
   end Queue;

   pragma Conceal (Never_Equal);
end Ada.Containers.Unbounded_Synchronized_Queues;
