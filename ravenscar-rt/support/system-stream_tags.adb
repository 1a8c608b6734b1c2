package body System.Stream_Tags is

   procedure Write_Tag (Stream : Stream_Access; Tag, Ancestor : Ada.Tags.Tag) is
   begin
      if not Ada.Tags.Is_Descendant_At_Same_Level (Tag, Ancestor) then
         raise Ada.Tags.Tag_Error with "the type is deeper than its class";
      end if;
      String'Output (Stream, Ada.Tags.External_Tag (Tag));
   end Write_Tag;

   function Read_Tag (Stream : Stream_Access; Ancestor : Ada.Tags.Tag) return Ada.Tags.Tag is
      Tag : constant Ada.Tags.Tag := Ada.Tags.Descendant_Tag (String'Input (Stream), Ancestor);
   begin
      if Ada.Tags.Is_Abstract (Tag) then
         raise Constraint_Error with "the tag is that of an abstract type";
      end if;
      return Tag;
   end Read_Tag;

end System.Stream_Tags;
