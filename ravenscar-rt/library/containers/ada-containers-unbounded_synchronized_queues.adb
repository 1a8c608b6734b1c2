package body Ada.Containers.Unbounded_Synchronized_Queues is
   protected body Queue is
      entry Enqueue (New_Item : Queue_Interfaces.Element_Type) when True is
      begin
         Items.Append (New_Item);
         Peak := Count_Type'Max (Peak, Items.Length);
      end Enqueue;

      entry Dequeue (Element : out Queue_Interfaces.Element_Type) when not Items.Is_Empty is
      begin
         Element := Items.First_Element;
         Items.Delete_First;
      end Dequeue;

      function Current_Use return Count_Type is (Items.Length);

      function Peak_Use return Count_Type is (Peak);
   end Queue;
end Ada.Containers.Unbounded_Synchronized_Queues;
