package body Ada.Task_Attributes is

   type Node;
   type Node_Access is access Node;
   type Node is record
      Owner : Task_Id;
      Next  : Node_Access;
      Item  : aliased Attribute;
   end record;

   protected Table with Interrupt_Priority => 255 is
      procedure Find (T : Task_Id; Found : out Attribute_Handle);
      procedure Store (T : Task_Id; Val : Attribute);
      function Load (T : Task_Id) return Attribute;
   private
      First : Node_Access;
   end Table;

   protected body Table is
      function Node_Of (T : Task_Id) return Node_Access is
         Each : Node_Access := First;
      begin
         if Is_Terminated (T) then
            raise Tasking_Error;
         end if;
         while Each /= null and then Each.Owner /= T loop
            Each := Each.Next;
         end loop;
         return Each;
      end Node_Of;

      procedure Find (T : Task_Id; Found : out Attribute_Handle) is
      begin
         if Node_Of (T) = null then
            First := new Node'(Owner => T, Next => First, Item => Initial_Value);
         end if;
         Found := Node_Of (T).Item'Access;
      end Find;

      procedure Store (T : Task_Id; Val : Attribute) is
         Found : Attribute_Handle;
      begin
         Find (T, Found);
         Found.all := Val;
      end Store;

      function Load (T : Task_Id) return Attribute is
         Found : constant Node_Access := Node_Of (T);
      begin
         return (if Found = null then Initial_Value else Found.Item);
      end Load;
   end Table;

   function Value (T : Task_Id := Current_Task) return Attribute is (Table.Load (T));

   function Reference (T : Task_Id := Current_Task) return Attribute_Handle is
      Found : Attribute_Handle;
   begin
      Table.Find (T, Found);
      return Found;
   end Reference;

   procedure Set_Value (Val : Attribute; T : Task_Id := Current_Task) is
   begin
      Table.Store (T, Val);
   end Set_Value;

   procedure Reinitialize (T : Task_Id := Current_Task) is
   begin
      Table.Store (T, Initial_Value);
   end Reinitialize;

end Ada.Task_Attributes;
