// A field of a built-in routine may hold only the case, or scratch space that services fill from parameters.
[assembly: UcTyped.CompilerServices.SelfContained]
