"""The roughness factorial in statsmodels and matplotlib: the same model, its ANOVA, and six PNGs of 1600 x 1000."""

import pathlib
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy.stats import norm
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm

runs = pd.read_csv(sys.argv[1])
levels = runs.iloc[:, 3:6].set_axis(["vf", "N", "ap"], axis=1)
data = (2 * levels - levels.max() - levels.min()) / (levels.max() - levels.min())
data["Ra"] = runs.iloc[:, 6:9].mean(axis=1)
fit = ols("Ra ~ vf * N * ap", data).fit()
effects = 2 * fit.params.drop("Intercept")
assert abs(effects["vf"] - 1.30667) < 1e-5
print(fit.summary(), anova_lm(fit))

sizes = effects.abs().sort_values()
vf, speed = np.meshgrid(*[np.linspace(-1, 1, 31)] * 2)
surface = fit.predict(pd.DataFrame({"vf": vf.ravel(), "N": speed.ravel(), "ap": 0.0})).to_numpy().reshape(vf.shape)
plots = {
    "pareto": lambda axes: axes.barh(sizes.index, sizes),
    "half-normal": lambda axes: axes.scatter(norm.ppf(0.5 + (np.arange(7) + 0.5) / 14), sizes),
    "main-effects": lambda axes: [axes.plot(data.groupby(name)["Ra"].mean(), marker="o") for name in levels],
    "interactions": lambda axes: axes.plot(data.pivot_table("Ra", "vf", "N"), marker="o"),
    "contour": lambda axes: axes.contourf(vf, speed, surface),
    "residuals": lambda axes: axes.scatter(fit.fittedvalues, fit.resid_pearson),
}
folder = pathlib.Path("python")
folder.mkdir(exist_ok=True)
for name, plot in plots.items():
    figure, axes = plt.subplots(figsize=(8, 5), dpi=200)
    plot(axes)
    figure.savefig(folder / f"{name}.png")
    plt.close(figure)
