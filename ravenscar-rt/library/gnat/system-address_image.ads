--  Eight hexadecimal digits, in upper case.

function System.Address_Image (A : Address) return String with Pure;
