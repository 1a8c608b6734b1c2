package body Ada.Containers.Unbounded_Priority_Queues is
   protected body Queue is
      entry Enqueue (New_Item : Queue_Interfaces.Element_Type) when True is
         use Implementation;
         After : Cursor := Items.Last;
      begin
         while Has_Element (After) and then Before (Get_Priority (New_Item), Get_Priority (Element (After))) loop
            Previous (After);
         end loop;
         Items.Insert ((if Has_Element (After) then Next (After) else Items.First), New_Item);
         Peak := Count_Type'Max (Peak, Items.Length);
      end Enqueue;

      entry Dequeue (Element : out Queue_Interfaces.Element_Type) when not Items.Is_Empty is
      begin
         Element := Items.First_Element;
         Items.Delete_First;
      end Dequeue;

      procedure Dequeue_Only_High_Priority
        (At_Least : Queue_Priority; Element : in out Queue_Interfaces.Element_Type; Success : out Boolean) is
      begin
         Success := not Items.Is_Empty and then not Before (At_Least, Get_Priority (Items.First_Element));
         if Success then
            Element := Items.First_Element;
            Items.Delete_First;
         end if;
      end Dequeue_Only_High_Priority;

      function Current_Use return Count_Type is (Items.Length);

      function Peak_Use return Count_Type is (Peak);
   end Queue;
end Ada.Containers.Unbounded_Priority_Queues;
