with Ada.Streams; use Ada.Streams;
with System.Storage_Pools;
package Operations is
   type Level is array (Positive range <>) of Boolean;
   subtype Low is Level (1 .. 2);
   procedure Put (S : not null access Root_Stream_Type'Class; Item : in out Level) is null;
   procedure Get (S : not null access Root_Stream_Type'Class; Item : out Low) is null;
   for Level'Write use Put;  --  ERROR: E13520
   for Level'Read use Get;  --  ERROR: E13523

   type Shape is abstract tagged null record;
   procedure Put (S : not null access Root_Stream_Type'Class; Item : Shape) is abstract;
   for Shape'Write use Put;  --  ERROR: E13521

   type Drawable is interface;
   procedure Save (S : not null access Root_Stream_Type'Class; Item : Drawable) is abstract;
   package Helpers is
      procedure Save (S : not null access Root_Stream_Type'Class; Item : Drawable) with Import;
   end Helpers;
   for Drawable'Write use Helpers.Save;  --  ERROR: E13522

   type Reference (Size : Natural) is null record with Implicit_Dereference => Size;  --  ERROR: E04510

   type List is tagged null record with Constant_Indexing => Length;  --  ERROR: E04511
   function Length (L : List) return Natural is (0);

   type Bag is tagged null record with Iterator_Element => Integer;  --  ERROR: E05511

   type Map is tagged null record with Constant_Indexing => Element, Default_Iterator => Element;  --  ERROR: E05510
   function Element (M : Map; Key : Integer) return Integer is (Key);
   type Other_Map is new Map with null record with Constant_Indexing => Item;  --  ERROR: E13530
   function Item (M : Other_Map; Key : Integer) return Integer is (Key);

   Pool : access constant System.Storage_Pools.Root_Storage_Pool'Class;
   type Pointer is access Integer with Storage_Pool => Pool.all;  --  ERROR: E13514

   type Set is tagged private;
private
   type Set is tagged null record with Constant_Indexing => Member;  --  ERROR: E13531
   function Member (S : Set; Key : Integer) return Boolean is (False);
end Operations;
