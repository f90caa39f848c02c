package org.rotula.ui.views;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.rotula.ui.checking.LiveChecks;
import org.rotula.ui.editor.ActiveEditor;

/** A view that is drawn anew when an assessment arrives, a file changes or another editor comes to the front. */
abstract class AssessmentView extends ViewPart {
    private final AtomicBoolean refreshPending = new AtomicBoolean();
    private Control content;
    private ResourceManager images;

    /** Makes the view's one control. */
    abstract Control createContent(Composite parent);

    /** Shows the present state. It is called on the UI thread. */
    abstract void refresh();

    @Override
    public final void createPartControl(Composite parent) {
        images = new LocalResourceManager(JFaceResources.getResources(), parent);
        content = createContent(parent);
        LiveChecks checks = checks();
        var page = getSite().getPage();
        LiveChecks.Listener assessments = (file, assessment) -> refreshSoon();
        ActiveEditor editors = new ActiveEditor(this::refreshSoon);
        IResourceChangeListener files = event -> refreshSoon();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
        checks.addListener(assessments);
        page.addPartListener(editors);
        content.addDisposeListener(event -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
            checks.removeListener(assessments);
            page.removePartListener(editors);
        });
        refresh();
    }

    @Override
    public final void setFocus() {
        content.setFocus();
    }

    final LiveChecks checks() {
        return getSite().getService(LiveChecks.class);
    }

    /** An image from the icons folder, which lives as long as the view. */
    final Image icon(String name) {
        return images.create(ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/" + name + ".svg")
                .orElseThrow());
    }

    /** Any thread may ask, and many requests become one refresh. */
    final void refreshSoon() {
        if (refreshPending.compareAndSet(false, true)) {
            Display.getDefault().asyncExec(() -> {
                refreshPending.set(false);
                if (!content.isDisposed()) {
                    refresh();
                }
            });
        }
    }
}
