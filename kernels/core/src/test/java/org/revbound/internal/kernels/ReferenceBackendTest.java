package org.revbound.internal.kernels;

class ReferenceBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return Backends.reference();
    }
}
