// SPDX-License-Identifier: BSL-1.0
// Two threads and two ranks beside one, and what the recorded pieces promise for more.

#include "bgl.hpp"
#include "known_answers.hpp"
#include "solvers.hpp"

#include <boost_kpath/count_k_paths.hpp>
#include <boost_kpath/k_cycle.hpp>
#include <boost_kpath/k_path.hpp>
#include <boost_kpath/method/table.hpp>
#include <boost_kpath/method/tsur.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <string>
#include <vector>

namespace bench::parallel_rows {

class piece_recorder : public kp::default_visitor {
public:
    template <class Graph>
    void finish_piece(const kp::piece_info& info, const Graph&) {
        if (jobs_.empty() || jobs_.back().size() != info.total || serial_ != info.serial_work) {
            jobs_.emplace_back(info.total);
        }
        serial_ = info.serial_work;
        jobs_.back()[info.index] += static_cast<double>(info.work);
    }

    /// If each piece goes to the first free worker, and all wait for the end of a job.
    double work_with(std::size_t workers) const {
        auto total = static_cast<double>(serial_);
        for (const std::vector<double>& job : jobs_) {
            std::priority_queue<double, std::vector<double>, std::greater<>> free_at(
                {}, std::vector<double>(workers));
            double end = 0;
            for (const double work : job) {
                const double done = free_at.top() + work;
                end = std::max(end, done);
                free_at.pop();
                free_at.push(done);
            }
            total += end;
        }
        return total;
    }

private:
    std::vector<std::vector<double>> jobs_;
    std::uint64_t serial_ = 0;
};

enum class kind { path, cycle, count };

struct parallel_question {
    kind asked;
    std::string method;
    std::string file;
    std::size_t k;

    network load(const row& r) const {
        return r.load(file, std::filesystem::path(file).extension() == ".tntp" ? "length" : "");
    }

    template <class Visitor>
    answer solve(const network& input, unsigned threads, Visitor visitor, trial& run) const {
        kp::any_method chosen = method == "tsur"    ? kp::any_method(kp::tsur())
                                : method == "table" ? kp::any_method(kp::table())
                                                    : kp::automatic();
        chosen.threads = threads;
        return with_bgl(input, [&](const auto& g) {
            if (asked == kind::count) {
                const auto paths =
                    run.time([&] { return kp::count_k_paths(g, k, chosen, visitor); });
                return answer{paths.status, static_cast<double>(paths.count)};
            }
            const auto weights = get(boost::edge_weight, g);
            const auto best = run.time([&] {
                return asked == kind::cycle ? kp::min_weight_k_cycle(g, k, weights, chosen, visitor)
                                            : kp::min_weight_k_path(g, k, weights, chosen, visitor);
            });
            return checked(g, best, k, asked == kind::cycle ? shape::cycle : shape::path);
        });
    }

    solver_call on_threads(const network& input, unsigned threads) const {
        return [this, &input, threads](trial& run) {
            return solve(input, threads, kp::default_visitor(), run);
        };
    }

    /// The time is the tool's own, without starting MPI and reading the file.
    solver_call on_ranks(const settings& given, unsigned ranks) const {
        return [this, &given, ranks](trial& run) {
            const std::string launch = KPATH_SOURCE_DIR "/test/mpi/launch";
            const std::string json = run.run_program(
                {launch, std::to_string(ranks), given.mpi_tool,
                 asked == kind::cycle ? "cycle" : "path", given.data_folder / file, "-k",
                 std::to_string(k), asked == kind::count ? "--count" : "--cheapest", "--method",
                 method, "--json", "--quiet"},
                "/dev/null");
            const auto field = [&](const std::string& name) {
                const std::size_t place = json.find('"' + name + "\":");
                trial::require(place != std::string::npos, "the tool prints " + name);
                return std::stod(json.substr(place + name.size() + 3));
            };
            run.set_seconds(field("seconds"));
            return answer{kp::status::found, field(asked == kind::count ? "count" : "weight")};
        };
    }
};

/// A single run varies by more than the margin, so each side gets its best of five, in turn.
double compare(row& r, const std::string& worker, const solver_call& alone,
               const solver_call& paired, double target) {
    measurement one = r.probe("one " + worker, 60, alone);
    measurement two = r.probe("two " + worker + "s", 60, paired);
    for (int round = 1; round < 5 && one.finished() && two.finished(); ++round) {
        for (const auto& [best, call] : {std::pair(&one, &alone), std::pair(&two, &paired)}) {
            const measurement again = r.probe(best->solver, 60, *call);
            *best = again.finished() && again.seconds < best->seconds ? again : *best;
        }
    }
    const measurement subject = r.add(two);
    r.target_speed(subject, {r.add(one)}, target);
    return one.seconds / two.seconds;
}

void measure_pieces(row& r, const parallel_question& asked) {
    const network input = asked.load(r);
    compare(r, "thread", asked.on_threads(input, 1), asked.on_threads(input, 2), 1.8);
    if (!r.given().mpi_tool.empty()) {
        compare(r, "rank", asked.on_ranks(r.given(), 1), asked.on_ranks(r.given(), 2), 1.8);
    }
    const measurement recorded = r.probe("recorder", 60, [&](trial&) {
        trial once(60, trial::once);
        piece_recorder pieces;
        asked.solve(input, 2, std::ref(pieces), once);
        const auto gain = [&](std::size_t workers) {
            return pieces.work_with(1) / pieces.work_with(workers);
        };
        return answer{kp::status::found, gain(16),
                      rounded(gain(16), 2) + " with 16 workers, " + rounded(gain(256), 2) +
                          " with 256"};
    });
    r.note("computed: " + recorded.answer.note);
    r.target("a computed 10 with 16 workers", recorded.answer.value >= 10);
}

void measure_hard_optima(row& r) {
    const std::vector<parallel_question> questions = {
        {kind::path, "automatic", yeast.file, 50},
        {kind::path, "automatic", yeast.file, 60},
        {kind::path, "automatic", yeast.file, 100},
        {kind::path, "automatic", rome99.file, 100},
        {kind::path, "automatic", "networks/ChicagoSketch_net.tntp", 70},
        {kind::path, "automatic", "made/scale-free-2000.txt", 70},
        {kind::cycle, "automatic", "networks/kroA100.txt", 25},
        {kind::cycle, "automatic", yeast.file, 30}};
    double logarithms = 0;
    bool agree = true;
    for (const parallel_question& asked : questions) {
        row own(r.given());
        const network input = asked.load(r);
        const double gain =
            compare(own, "thread", asked.on_threads(input, 1), asked.on_threads(input, 2), 1);
        agree = agree && own.report().errors.empty();
        r.note(std::filesystem::path(asked.file).stem().string() +
               ", k = " + std::to_string(asked.k) + ": " + rounded(gain));
        logarithms += std::log(gain);
    }
    const double mean = std::exp(logarithms / static_cast<double>(questions.size()));
    r.target("the same optima", agree);
    r.target("1.6 in the geometric mean (" + rounded(mean) + ")", mean >= 1.6);
}

const group threads(50, "threads", "Two threads, and two ranks", [](group& table) {
    const auto add = [&](const std::string& name, const parallel_question& asked) {
        table.add(name + ", k = " + std::to_string(asked.k),
                  [asked](row& r) { measure_pieces(r, asked); });
    };
    add("tsur in yeast", {kind::path, "tsur", yeast.file, 22});
    add("count in rome99", {kind::count, "automatic", rome99.file, 18});
    add("cycle in kroA100", {kind::cycle, "automatic", "networks/kroA100.txt", 25});

    add("cycle in yeast", {kind::cycle, "automatic", yeast.file, 30});
    add("cycle in yeast", {kind::cycle, "automatic", yeast.file, 40});
    table.add("table in yeast, k = 24", [](row& r) {
        const parallel_question asked{kind::path, "table", yeast.file, 24};
        const network input = asked.load(r);
        compare(r, "thread", asked.on_threads(input, 1), asked.on_threads(input, 2), 1.6);
    });
    table.add("hard optima", measure_hard_optima);
});

} // namespace bench::parallel_rows
