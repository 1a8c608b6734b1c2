with Ada.Containers.Generic_Constrained_Array_Sort;

procedure Ada.Containers.Generic_Array_Sort (Container : in out Array_Type) is
   subtype Index is Index_Type range Container'Range;
   subtype Whole is Array_Type (Index);
   procedure Sort is new Generic_Constrained_Array_Sort (Index, Element_Type, Whole);
begin
   Sort (Container);
end Ada.Containers.Generic_Array_Sort;
