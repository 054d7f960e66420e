#include "sim/run/option.h"

#include <string.h>

const struct option_info *option_find(const struct option_group *group, const char *word)
{
    if (strncmp(word, "--", 2) != 0) {
        return NULL;
    }
    size_t length = strcspn(word + 2, "=");
    for (size_t i = 0; i < group->count; i++) {
        const char *name = group->options[i].name;
        if (strlen(name) == length && strncmp(name, word + 2, length) == 0) {
            return &group->options[i];
        }
    }
    return NULL;
}

bool option_take(const struct option_info *option, void *target, char ***next, struct error *error)
{
    const char *equals = strchr(**next, '=');
    const char *value = equals != NULL ? equals + 1 : NULL;
    const char *following = (*next)[1];
    if (option->value == NULL && value != NULL) {
        return fail(error, "--%s takes no value", option->name);
    }
    if (option->value != NULL && value == NULL && following != NULL &&
        strncmp(following, "--", 2) != 0) {
        value = *++*next;
    }
    bool empty = value == NULL || (value[0] == '\0' && !option->type->may_be_empty);
    if (option->value != NULL && empty) {
        return fail(error, "--%s needs a value: %s", option->name, option->value);
    }
    if (!option->type->take((char *)target + option->field, value)) {
        return fail(error, "--%s: '%.200s' is not %s", option->name, value, option->type->wanted);
    }
    return true;
}
