--  Text on the heap that copies share until one of them changes it.

with Ada.Finalization;
with Ada.Streams;

private generic
   type Character_Type is (<>);
   type Text is array (Positive range <>) of Character_Type;
package Ada.Strings.Shared_Text is
   pragma Preelaborate;

   type Block (Capacity : Natural) is limited record
      Users  : Natural := 1;
      Length : Natural := 0;
      Data   : Text (1 .. Capacity);
   end record;

   type Block_Access is access all Block;

   --  What every new holder has. Its users are not counted.
   Empty : aliased Block (0);

   type Holder is new Finalization.Controlled with record
      Shared : Block_Access := Empty'Access;
   end record;

   overriding procedure Adjust (Item : in out Holder);
   overriding procedure Finalize (Item : in out Holder);

   --  Gives Item a block of its own with room for Length characters, which it then has. Those that were there stay.
   procedure Resize (Item : in out Holder; Length : Natural);

   procedure Append (Item : in out Holder; More : Text);
   procedure Set (Item : in out Holder; Value : Text);

   procedure Read (Stream : not null access Streams.Root_Stream_Type'Class; Item : out Holder);
   procedure Write (Stream : not null access Streams.Root_Stream_Type'Class; Item : Holder);

   for Holder'Read use Read;
   for Holder'Write use Write;

end Ada.Strings.Shared_Text;
