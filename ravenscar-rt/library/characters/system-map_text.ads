--  Applies a function to each character of a string. The result's lower bound is 1.

generic
   type Source_Character is (<>);
   type Source_Text is array (Positive range <>) of Source_Character;
   type Target_Character is (<>);
   type Target_Text is array (Positive range <>) of Target_Character;
   with function Map (Item : Source_Character) return Target_Character;
function System.Map_Text (Item : Source_Text) return Target_Text with Pure;
