with Ada.Unchecked_Deallocation;

package body Ada.Environment_Variables is

   type Variable;
   type Link is access Variable;

   type Variable (Name_Length, Value_Length : Natural) is record
      Next  : Link;
      Name  : String (1 .. Name_Length);
      Value : String (1 .. Value_Length);
   end record;

   procedure Free is new Ada.Unchecked_Deallocation (Variable, Link);

   First : Link;

   function Find (Name : String) return Link is
      Each : Link := First;
   begin
      while Each /= null and then Each.Name /= Name loop
         Each := Each.Next;
      end loop;
      return Each;
   end Find;

   function Value (Name : String) return String is
   begin
      if not Exists (Name) then
         raise Constraint_Error with "there is no variable " & Name;
      end if;
      return Find (Name).Value;
   end Value;

   function Value (Name : String; Default : String) return String is (if Exists (Name) then Value (Name) else Default);
   function Exists (Name : String) return Boolean is (Find (Name) /= null);

   procedure Set (Name : String; Value : String) is
   begin
      if Name = "" or else (for some Each of Name => Each = '=') then
         raise Constraint_Error with "the name is empty or contains '='";
      end if;
      Clear (Name);
      First := new Variable'(Name'Length, Value'Length, First, Name, Value);
   end Set;

   procedure Clear (Name : String) is
      Found  : Link := Find (Name);
      Before : Link := First;
   begin
      if Found = null then
         return;
      elsif Found = First then
         First := Found.Next;
      else
         while Before.Next /= Found loop
            Before := Before.Next;
         end loop;
         Before.Next := Found.Next;
      end if;
      Free (Found);
   end Clear;

   procedure Clear is
   begin
      while First /= null loop
         Clear (First.Name);
      end loop;
   end Clear;

   procedure Iterate (Process : not null access procedure (Name, Value : String)) is
      Each : Link := First;
   begin
      while Each /= null loop
         Process (Each.Name, Each.Value);
         Each := Each.Next;
      end loop;
   end Iterate;

end Ada.Environment_Variables;
