--  RM A.17. The variables live on the heap, and there are none when the program starts.

package Ada.Environment_Variables is
   pragma Preelaborate (Environment_Variables);

   function Value (Name : String) return String;
   function Value (Name : String; Default : String) return String;

   function Exists (Name : String) return Boolean;

   procedure Set (Name : String; Value : String);

   procedure Clear (Name : String);
   procedure Clear;

   procedure Iterate (Process : not null access procedure (Name, Value : String));

end Ada.Environment_Variables;
