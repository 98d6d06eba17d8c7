//! The memory that this process may use.

use std::fs::read_to_string;
use std::path::Path;
use std::sync::LazyLock;

/// The bytes that this process may really use: the least of its address space and, on Linux, of the machine's memory,
/// its resource limits and the limits of its control groups. The system is asked once.
pub fn usable_memory() -> f64 {
    static USABLE: LazyLock<f64> =
        LazyLock::new(|| least_limit(&|path| read_to_string(path).unwrap_or_default()).min(isize::MAX as f64));
    *USABLE
}

/// The least limit in the system's files, which `read` gives as text: empty where there is no such file.
fn least_limit(read: &dyn Fn(&Path) -> String) -> f64 {
    let after = |text: &str, label: &str| {
        let rest = text.lines().find_map(|line| line.strip_prefix(label));
        rest.and_then(|rest| rest.split_whitespace().next()?.parse().ok()).unwrap_or(f64::INFINITY)
    };
    let limits = read("/proc/self/limits".as_ref());
    let mut least = 1024.0 * after(&read("/proc/meminfo".as_ref()), "MemTotal:");
    least = least.min(after(&limits, "Max address space")).min(after(&limits, "Max data size"));
    for line in read("/proc/self/cgroup".as_ref()).lines() {
        let (root, group, file) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => ("/sys/fs/cgroup", group, "memory.max"),
            [_, "memory", group] => ("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"),
            _ => continue,
        };
        for ancestor in Path::new(group.trim_start_matches('/')).ancestors() {
            least = least.min(after(&read(&Path::new(root).join(ancestor).join(file)), ""));
        }
    }
    least
}

#[cfg(test)]
mod tests {
    use super::least_limit;

    #[test]
    fn the_least_of_the_machine_the_process_and_its_groups_holds() {
        let files = [
            ("/proc/self/cgroup", "4:memory:/old\n0::/jobs/mine\n"),
            ("/sys/fs/cgroup/jobs/mine/memory.max", "max\n"),
            ("/proc/meminfo", "MemTotal:   8 kB\nMemFree:   1 kB\n"),
            (
                "/proc/self/limits",
                "Max data size   unlimited  unlimited  bytes\nMax address space  7000  9000  bytes\n",
            ),
            ("/sys/fs/cgroup/jobs/memory.max", "6000\n"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "5000\n"),
        ];
        let with = |count: usize| {
            least_limit(&|path| files[..count].iter().find(|(name, _)| path == *name).map_or("", |file| file.1).into())
        };
        assert_eq!([2, 3, 4, 5, 6].map(with), [f64::INFINITY, 8192.0, 7000.0, 6000.0, 5000.0]);
    }
}
