#include "ui/lesson/model/question.h"

#include "core/grammar/ranges.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep {

std::optional<Question> withOptions(Question question, std::size_t count,
                                    const std::function<Text(std::size_t)>& textOf,
                                    const std::function<bool(std::size_t)>& isWanted) {
    const auto wantedCount = static_cast<std::size_t>(std::ranges::count_if(indices(count), isWanted));
    if (count == 0 || wantedCount > mostOptions)
        return {};
    std::vector<std::size_t> wanted;
    for (std::size_t at = 0; at < count; ++at) {
        if (isWanted(at))
            wanted.push_back(question.options.size());
        if (isWanted(at) || question.options.size() - wanted.size() + wantedCount < mostOptions)
            question.options.push_back(textOf(at));
    }
    question.check = [wanted, options = question.options](const Answer& answer) -> Reply {
        for (const std::size_t at : answer.picked)
            if (!std::ranges::binary_search(wanted, at))
                return {Reply::Kind::Wrong, sentence(Tr::tr("%1 does not belong."), options.at(at))};
        if (answer.picked.size() < wanted.size())
            return incompleteAnswer(wanted.size() - answer.picked.size());
        return {Reply::Kind::Right};
    };
    return question;
}

Reply incompleteAnswer(std::size_t missing) {
    return {Reply::Kind::Wrong,
            Tr::tr("Nothing there is wrong, but you need %n more.", nullptr, pluralCount(missing))};
}

} // namespace gramstep
