#include "ui/export/export_error.h"

#include "core/io/tr.h"

namespace gramstep {

ExportError ExportError::tooLong() {
    return {Kind::TooLong,
            Tr::tr("This would take more than %1 pages. Export only the stages, or a range of steps.")
                .arg(mostExportedPages)};
}

ExportError ExportError::cancelled() {
    return {Kind::Cancelled, Tr::tr("The export was cancelled.")};
}

} // namespace gramstep
