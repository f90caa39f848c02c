package org.rotula.ui.checking;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rotula.testing.SampleJar;
import org.rotula.testing.UserPlugins;
import org.rotula.ui.testing.WorkbenchFixture;

class PluginMarkersTest extends WorkbenchFixture {
    @Test
    void aRuleThatIsInstalledWhileTheWorkbenchRunsMarksTheNextEdit(@TempDir Path data) throws Exception {
        try (UserPlugins plugins = new UserPlugins(data)) {
            IFile file = open(write("feeder.mech", FEEDER.replace("20000 h", "20000 h gap 1 mm")));
            await(List.of("8: unknown-statement"), () -> markers(file));

            plugins.put("a.jar", new SampleJar());
            typeOver("1 mm", "3 mm");
            await(List.of("8: gap-too-wide"), () -> markers(file));
        }
    }
}
