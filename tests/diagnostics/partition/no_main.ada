--  ERROR: E10117
--  Build

package No_Main is
end No_Main;
