--  The parent of most of the predefined library (RM A.2).

package Ada is
   pragma Pure;
end Ada;
