# A user's plain Makefile: C, static C, the compiled Fortran module, and the module from its installed source.
SOURCE := $(shell pkg-config --variable=sourcedir blockfmm)/fortran
RPATH := -Wl,-rpath,$(shell pkg-config --variable=libdir blockfmm)
# macOS has no programs that are static as a whole.
STATIC := $(if $(filter Linux,$(shell uname -s)),-static)

all:
	cc use.c -o use_shared $(shell pkg-config --cflags --libs blockfmm) $(RPATH)
	cc -DUSE_LIBM use.c -o use_static $(STATIC) $(shell pkg-config --static --cflags --libs blockfmm)
	gfortran use.f90 -o use_module $(shell pkg-config --cflags --libs blockfmm-fortran) $(RPATH)
	gfortran $(SOURCE)/blockfmm_c.f90 $(SOURCE)/blockfmm.f90 use.f90 -o use_source \
	    $(shell pkg-config --libs blockfmm) $(RPATH)
