# The HTML report in a browser.

$(call needs,test-browser test-slow,chromium fonts-dejavu-core)

.PHONY: test-browser
test-browser: $(TOOL) ## use the HTML report in headless Chromium, and leave screenshots
	$(Q)tb/support/run-suite $@ bash tb/user/browser/page.sh

CI_TARGETS += test-browser
