with System.Enumeration_Images;
with System.Machine; use System.Machine;
with System.Processor;
with System.Tasks;

package body Ada.Task_Identification is

   use System.Contexts;

   function "=" (Left, Right : Task_Id) return Boolean is (Context_Access (Left) = Context_Access (Right));

   function Context_Of (T : Task_Id) return Context_Access is
   begin
      if Context_Access (T) = null then
         raise Program_Error with "null task";
      end if;
      return Context_Access (T);
   end Context_Of;

   --  The name of the object that the task is, or is part of, and the task's address.
   function Image (T : Task_Id) return String is
      Subject : constant Context_Access := Context_Access (T);
   begin
      if Subject = null then
         return "";
      elsif Subject = Environment'Access then
         return "environment";
      end if;
      declare
         package Names renames System.Enumeration_Images;

         Length : Word := (if Subject.Name = 0 then 0 else Names.Longest_Image (0, 0, Subject.Name, 1));
         Name   : String (1 .. Natural (Length));
         Number : String := Word'Image (To_Word (Subject.all'Address));
      begin
         if Length /= 0 then
            Length := Names.Image (0, Subject.Name, To_Word (Name'Address), 1);
         end if;
         Number (1) := '_';
         return Name & Number;
      end;
   end Image;

   function Current_Task return Task_Id is (Task_Id (System.Contexts.Current_Task));
   function Environment_Task return Task_Id is (Environment'Access);

   function Is_Terminated (T : Task_Id) return Boolean is (System.Tasks.Is_Terminated (Context_Of (T)));
   function Is_Callable (T : Task_Id) return Boolean is (System.Tasks.Is_Callable (Context_Of (T)));

   function Activation_Is_Complete (T : Task_Id) return Boolean is
      Subject : constant Context_Access := Context_Of (T);
   begin
      System.Processor.Barrier;
      return Subject.State /= Inactive and then Subject.Activator = null;
   end Activation_Is_Complete;

end Ada.Task_Identification;
