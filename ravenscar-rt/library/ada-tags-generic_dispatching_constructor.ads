--  Makes an object from a tag (RM 3.9(18.2/3)).

generic
   type T (<>) is abstract tagged limited private;
   type Parameters (<>) is limited private;
   with function Constructor (Params : not null access Parameters) return T is abstract;
function Ada.Tags.Generic_Dispatching_Constructor
  (The_Tag : Tag; Params : not null access Parameters) return T'Class
  with Preelaborate, Import, Convention => Intrinsic;
