with Ada.Unchecked_Conversion;
with System.Contexts; use System.Contexts;
with System.Enumeration_Images;
with System.Exceptions;
with System.Machine;  use System.Machine;

package body Ada.Exceptions is

   function Name_Of is new Ada.Unchecked_Conversion (Exception_Id, Word);

   procedure Check_Not_Null (Id : Exception_Id) is
   begin
      if Id = null then
         raise Constraint_Error with "null exception";
      end if;
   end Check_Not_Null;

   --  A name has the form of a table with one enumeration literal.
   function Length_Of (Name, Width : Word) return Natural is
     (Natural (System.Enumeration_Images.Longest_Image (0, 0, Name, Width)));

   procedure Decode (Name : Word; Target : System.Address; Width : Word) is
      Length : constant Word := System.Enumeration_Images.Image (0, Name, To_Word (Target), Width) with Unreferenced;
   begin
      null;
   end Decode;

   function Text_Of (Name : Word) return String is
      Result : String (1 .. Length_Of (Name, 1));
   begin
      Decode (Name, Result'Address, 1);
      return Result;
   end Text_Of;

   function Exception_Name (Id : Exception_Id) return String is
   begin
      Check_Not_Null (Id);
      return Text_Of (Name_Of (Id));
   end Exception_Name;

   function Wide_Exception_Name (Id : Exception_Id) return Wide_String is
   begin
      Check_Not_Null (Id);
      return Result : Wide_String (1 .. Length_Of (Name_Of (Id), 2)) do
         Decode (Name_Of (Id), Result'Address, 2);
      end return;
   end Wide_Exception_Name;

   function Wide_Wide_Exception_Name (Id : Exception_Id) return Wide_Wide_String is
   begin
      Check_Not_Null (Id);
      return Result : Wide_Wide_String (1 .. Length_Of (Name_Of (Id), 4)) do
         Decode (Name_Of (Id), Result'Address, 4);
      end return;
   end Wide_Wide_Exception_Name;

   procedure Raise_Exception (E : Exception_Id; Message : String := "") is
   begin
      Check_Not_Null (E);
      System.Exceptions.Raise_With_Message (Name_Of (E), 0, 0, To_Word (Message'Address), Message'Length);
   end Raise_Exception;

   --  "FILE:LINE", or nothing for an exception that the run-time raised.
   function Place_Of (Raised : Occurrence) return String is
      Line : String := Word'Image (Raised.Line);
   begin
      if Raised.File = 0 then
         return "";
      end if;
      Line (1) := ':';
      return Text_Of (Raised.File) & Line;
   end Place_Of;

   function Exception_Message (X : Exception_Occurrence) return String is
      Raised : Occurrence with Import, Address => X'Address;
   begin
      Check_Not_Null (X.Id);
      if Raised.Detail < No_Message then
         return Raised.Message (1 .. Natural (Raised.Detail));
      elsif Raised.Detail = No_Message then
         return Place_Of (Raised);
      elsif Raised.File = 0 then
         return Text_Of (Raised.Detail);
      end if;
      return Place_Of (Raised) & " " & Text_Of (Raised.Detail);
   end Exception_Message;

   procedure Reraise_Occurrence (X : Exception_Occurrence) is
   begin
      if X.Id /= null then
         System.Exceptions.Reraise (X'Address);
      end if;
   end Reraise_Occurrence;

   function Exception_Identity (X : Exception_Occurrence) return Exception_Id is (X.Id);

   function Exception_Name (X : Exception_Occurrence) return String is (Exception_Name (X.Id));
   function Wide_Exception_Name (X : Exception_Occurrence) return Wide_String is (Wide_Exception_Name (X.Id));
   function Wide_Wide_Exception_Name (X : Exception_Occurrence) return Wide_Wide_String is
     (Wide_Wide_Exception_Name (X.Id));

   function Exception_Information (X : Exception_Occurrence) return String is
      Raised  : Occurrence with Import, Address => X'Address;
      Heading : constant String := "raised " & Exception_Name (X.Id) & " : " & Exception_Message (X);
   begin
      if Raised.Detail < No_Message and then Raised.File /= 0 then
         return Heading & " (" & Place_Of (Raised) & ")";
      end if;
      return Heading;
   end Exception_Information;

   procedure Save_Occurrence (Target : out Exception_Occurrence; Source : Exception_Occurrence) is
   begin
      Target.Id := Source.Id;
      Target.Rest := Source.Rest;
   end Save_Occurrence;

   function Save_Occurrence (Source : Exception_Occurrence) return Exception_Occurrence_Access is
      Result : constant Exception_Occurrence_Access := new Exception_Occurrence;
   begin
      Save_Occurrence (Result.all, Source);
      return Result;
   end Save_Occurrence;

   --  An occurrence holds addresses of names, so only the image that wrote one can read it back.
   procedure Read_Exception_Occurrence
     (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Item : out Exception_Occurrence) is
   begin
      Exception_Id'Read (Stream, Item.Id);
      String'Read (Stream, Item.Rest);
   end Read_Exception_Occurrence;

   procedure Write_Exception_Occurrence
     (Stream : not null access Ada.Streams.Root_Stream_Type'Class; Item : Exception_Occurrence) is
   begin
      Exception_Id'Write (Stream, Item.Id);
      String'Write (Stream, Item.Rest);
   end Write_Exception_Occurrence;

end Ada.Exceptions;
