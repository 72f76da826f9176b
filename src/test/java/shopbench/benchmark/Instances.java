package shopbench.benchmark;

import java.nio.file.Path;
import java.util.Optional;
import shopbench.Shops;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.model.Shop;

/** The VRF instances, which are not ours to include, or random shops of the same size and distribution. */
record Instances(Optional<Path> vrfFolder) {
    Optional<Shop> vrf(int jobs, int machines) {
        return vrfFolder.map(folder -> ShopReader.read(
                        folder.resolve("VFR" + jobs + "_" + machines + "_1_Gap.txt"), ReadOptions.DETECT)
                .first());
    }

    Shop vrfOrAlike(int jobs, int machines) {
        return vrf(jobs, machines).orElseGet(() -> Shops.uniformFlowShop(jobs, machines, 1));
    }
}
