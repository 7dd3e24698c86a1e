import { serve } from "./server";

export { serve };

// `lexgen lsp` calls it, and the VS Code extension runs this file.
if (require.main === module) serve();
