--  RM A.18.31.

with Ada.Containers.Bounded_Doubly_Linked_Lists;
with Ada.Containers.Synchronized_Queue_Interfaces;
with System;

generic
   with package Queue_Interfaces is new Synchronized_Queue_Interfaces (<>);
   type Queue_Priority is private;
   with function Get_Priority (Element : Queue_Interfaces.Element_Type) return Queue_Priority is <>;
   with function Before (Left, Right : Queue_Priority) return Boolean is <>;
   Default_Capacity : Count_Type;
   Default_Ceiling : System.Any_Priority := System.Priority'Last;
package Ada.Containers.Bounded_Priority_Queues is
   pragma Preelaborate;

   function Never_Equal (Left, Right : Queue_Interfaces.Element_Type) return Boolean is (False);
   package Implementation is new Bounded_Doubly_Linked_Lists (Queue_Interfaces.Element_Type, Never_Equal);

   protected type Queue (Capacity : Count_Type := Default_Capacity; Ceiling : System.Any_Priority := Default_Ceiling)
     with Priority => Ceiling
   is new Queue_Interfaces.Queue with
      overriding entry Enqueue (New_Item : Queue_Interfaces.Element_Type);
      overriding entry Dequeue (Element : out Queue_Interfaces.Element_Type);
      procedure Dequeue_Only_High_Priority
        (At_Least : Queue_Priority; Element : in out Queue_Interfaces.Element_Type; Success : out Boolean);
      overriding function Current_Use return Count_Type;
      overriding function Peak_Use return Count_Type;
   private
      Items : Implementation.List (Capacity);
      Peak  : Count_Type := 0;
   end Queue;

   pragma Conceal (Never_Equal);
end Ada.Containers.Bounded_Priority_Queues;
