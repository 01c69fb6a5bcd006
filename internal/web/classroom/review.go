package classroom

func reviewRoutes() []route { return nil }
