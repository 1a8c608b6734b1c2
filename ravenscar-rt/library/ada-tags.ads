--  Tags at run time (RM 3.9).

package Ada.Tags is
   pragma Preelaborate;

   type Tag is private;
   pragma Preelaborable_Initialization (Tag);

   No_Tag : constant Tag;

   function Expanded_Name (T : Tag) return String;
   function Wide_Expanded_Name (T : Tag) return Wide_String;
   function Wide_Wide_Expanded_Name (T : Tag) return Wide_Wide_String;
   function External_Tag (T : Tag) return String;
   function Internal_Tag (External : String) return Tag;

   function Descendant_Tag (External : String; Ancestor : Tag) return Tag;
   function Is_Descendant_At_Same_Level (Descendant, Ancestor : Tag) return Boolean;

   function Parent_Tag (T : Tag) return Tag;

   type Tag_Array is array (Positive range <>) of Tag;

   function Interface_Ancestor_Tags (T : Tag) return Tag_Array;

   function Is_Abstract (T : Tag) return Boolean;

   Tag_Error : exception;

private

   type Tag is mod 2**32 with Default_Value => 0;

   No_Tag : constant Tag := 0;

   --  Raises Tag_Error unless the tag is that of a concrete descendant that is no deeper than Level (RM 3.9(25.2/3)).
   procedure Check_Constructible (T, Ancestor : Tag; Level : Natural)
     with Export, External_Name => "__ada_tag_check_constructible";

end Ada.Tags;
