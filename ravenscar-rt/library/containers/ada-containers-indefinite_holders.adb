package body Ada.Containers.Indefinite_Holders is
   use Base.Inside;

   function Item_Of (Container : Holder) return Items.Element_Access is (Item_At (Container.Part.First));

   function "=" (Left, Right : Holder) return Boolean is
      function Match (Of_Left, Of_Right : Tables.Node) return Boolean is (Item_Of (Left).all = Item_Of (Right).all);
   begin
      return Correspond (Left.Part, Right.Part, Match'Access);
   end "=";

   function To_Holder (New_Item : Element_Type) return Holder is
   begin
      return Result : Holder do
         Replace_Element (Result, New_Item);
      end return;
   end To_Holder;

   function Is_Empty (Container : Holder) return Boolean is (Container.Part.Is_Empty);

   procedure Clear (Container : in out Holder) is
   begin
      Container.Part.Clear;
   end Clear;

   function Element (Container : Holder) return Element_Type is (Item_Of (Container).all);

   procedure Replace_Element (Container : in out Holder; New_Item : Element_Type) is
   begin
      Tampering.Check_Elements (Table_Of (Container.Part).Head);
      Container.Part.Reserve_Capacity (1);
      Items.Put (Table_Of (Container.Part).Items, 1, New_Item);
      Table_Of (Container.Part).Head.Length := 1;
   end Replace_Element;

   procedure Query_Element (Container : Holder; Process : not null access procedure (Element : Element_Type)) is
   begin
      Base.Query_Element (Container.Part.First, Process);
   end Query_Element;

   procedure Update_Element
     (Container : in out Holder; Process : not null access procedure (Element : in out Element_Type)) is
   begin
      Container.Part.Update_Element (Container.Part.First, Process);
   end Update_Element;

   function Constant_Reference (Container : aliased Holder) return Constant_Reference_Type is
     (Element => Item_Of (Container), Lock => Locking (Container.Part));

   function Reference (Container : aliased in out Holder) return Reference_Type is
     (Element => Item_Of (Container), Lock => Locking (Container.Part));

   procedure Assign (Target : in out Holder; Source : Holder) is
   begin
      Target.Part.Assign (Source.Part);
   end Assign;

   function Copy (Source : Holder) return Holder is (Source);

   procedure Move (Target : in out Holder; Source : in out Holder) is
   begin
      Target.Part.Move (Source.Part);
   end Move;
end Ada.Containers.Indefinite_Holders;
