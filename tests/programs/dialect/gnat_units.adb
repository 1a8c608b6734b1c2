--  The digests in gnat_units.out are those of Python's hashlib and hmac.

with Ada.Strings.Unbounded.Text_IO;
with Ada.Text_IO; use Ada.Text_IO;
with GNAT.Case_Util;
with GNAT.MD5;
with GNAT.SHA1;
with GNAT.SHA256;
with Interfaces.C.Extensions;
with System.Address_Image;
with System.Machine_Reset;

procedure GNAT_Units is
   Lengths : constant array (1 .. 5) of Natural := (0, 55, 56, 64, 200);
   Text    : String (1 .. 200);

   Streamed : aliased GNAT.MD5.Context := GNAT.MD5.Initial_Context;
   Stream   : aliased GNAT.MD5.Hash_Stream (Streamed'Access);
   Keyed    : GNAT.SHA256.Context;
begin
   for Index in Text'Range loop
      Text (Index) := Character'Val (7 * Index mod 256);
   end loop;
   for Length of Lengths loop
      Put_Line (GNAT.MD5.Digest (Text (1 .. Length)));
      Put_Line (GNAT.SHA1.Digest (Text (1 .. Length)));
      Put_Line (GNAT.SHA256.Digest (Text (1 .. Length)));
   end loop;
   for Length of Lengths (4 .. 5) loop
      Keyed := GNAT.SHA256.HMAC_Initial_Context (Key => Text (1 .. Length));
      GNAT.SHA256.Update (Keyed, "message");
      Put_Line (GNAT.SHA256.Digest (Keyed));
   end loop;
   String'Write (Stream'Access, "a");
   GNAT.MD5.Wide_Update (Streamed, "b");
   Put_Line (GNAT.MD5.Digest (Streamed));

   Put_Line (GNAT.Case_Util.To_Mixed ("mIXED_case") & GNAT.Case_Util.To_Upper (" up"));
   Put_Line (System.Address_Image (System'To_Address (16#2000_ABCD#)));
   Put_Line (System.Max_Priority'Img & Interfaces.C.Extensions.Unsigned_5'Last'Img);
   Ada.Strings.Unbounded.Text_IO.Put_Line (Ada.Strings.Unbounded.To_Unbounded_String ("unbounded"));
   System.Machine_Reset.Stop;
end GNAT_Units;
