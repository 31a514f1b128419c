LISPC ?= lispc
PROGRAMS = area miles

all: $(PROGRAMS)

%: %.lisp
	$(LISPC) -I lib -MD -MP $< -o $@

-include $(PROGRAMS:=.d)
