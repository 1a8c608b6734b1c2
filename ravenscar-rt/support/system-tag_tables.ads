--  What a tag designates (RM 3.9). The compiler lays out these records too: see frontend/lower/objects/tables.ts.

with System.Machine; use System.Machine;

package System.Tag_Tables is
   pragma Preelaborate;
   pragma Suppress (All_Checks);

   --  A tag is the address of a header. The type's operations follow it.
   Parent_Offset      : constant := 0;
   Description_Offset : constant := 4;

   function Parent (Tag : Word) return Word is (Load (Tag + Parent_Offset));

   --  The address of the expanded name. It ends in NUL, and the external tag follows it in the same form.
   function Names (Tag : Word) return Word is (Load (Load (Tag + Description_Offset)));

   --  The address of the tags of all the interfaces among the ancestors. The list ends in zero.
   function Interface_List (Tag : Word) return Word is (Load (Load (Tag + Description_Offset) + 4));

   function Level (Tag : Word) return Word is (Load (Load (Tag + Description_Offset) + 8));

   function Is_Abstract (Tag : Word) return Boolean is (Load_Byte (Load (Tag + Description_Offset) + 12) /= 0);

   --  Whether the type is the interface or descends from it.
   function Implements (Tag, Progenitor : Word) return Boolean with Export, External_Name => "__ada_tag_implements";

   function Is_Descendant (Tag, Ancestor : Word) return Boolean;

   --  Numbers nested tags in the order of their making. The number goes after the table, which has Size bytes.
   procedure Number (Tag, Size : Word) with Export, External_Name => "__ada_tag_number";
   function Latest_Number return Long_Word with Export, External_Name => "__ada_tag_latest_number";

   --  The types that exist, for looking up external tags. A node takes two words.
   procedure Register (Node, Tag : Word) with Export, External_Name => "__ada_tag_register";
   procedure Unregister (Node : Word) with Export, External_Name => "__ada_tag_unregister";

   --  The newest type with that external tag; if Ancestor is not zero, among its descendants at its own level.
   --  Zero if there is none.
   function Find (External : String; Ancestor : Word) return Word;

   function Text_Length (Text : Word) return Natural;
   function External_Text (Tag : Word) return Word is (Names (Tag) + Word (Text_Length (Names (Tag))) + 1);

end System.Tag_Tables;
